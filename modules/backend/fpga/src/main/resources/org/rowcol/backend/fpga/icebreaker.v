`default_nettype none

// The bridge on an iCEBreaker. The user button resets it, and the green LED shows DISPOFF.
module icebreaker (
    input  wire       clk,
    input  wire       button_n,
    input  wire       rx,
    output wire       tx,
    output wire       led_n,
    output wire [7:0] d,
    output wire       m,
    output wire       a1,
    output wire       a2,
    output wire       flm,
    output wire       dispoff,
    output wire       lcd_on,
    output wire       cl1,
    output wire       cl2
);
  wire slow_clk;
  reg [3:0] released = 0;

  always @(posedge clk) released <= {released[2:0], button_n};

  SB_LFOSC oscillator (.CLKLFPU(1'b1), .CLKLFEN(1'b1), .CLKLF(slow_clk));
  bridge bridge (
      .clk(clk), .slow_clk(slow_clk), .reset(!released[3]), .rx(rx), .tx(tx), .d(d), .m(m),
      .a1(a1), .a2(a2), .flm(flm), .dispoff(dispoff), .lcd_on(lcd_on), .cl1(cl1), .cl2(cl2));

  assign led_n = !dispoff;
endmodule
