`default_nettype none

// Sends 8N1. A byte is taken when valid and ready are both high.
module uart_tx #(
    parameter [7:0] BIT_TICKS = 12
) (
    input  wire       clk,
    input  wire       reset,
    input  wire       valid,
    input  wire [7:0] data,
    output wire       ready,
    output wire       tx
);
  // Kept inverted, so that the line idles high while all flip-flops are still zero.
  reg [8:0] frame_n;
  reg [3:0] bits_left;
  reg [7:0] ticks_left;

  assign ready = bits_left == 0;
  assign tx = !frame_n[0];

  always @(posedge clk) begin
    if (reset) begin
      frame_n   <= 0;
      bits_left <= 0;
    end else if (ready) begin
      ticks_left <= BIT_TICKS - 1;
      if (valid) begin
        frame_n   <= ~{data, 1'b0};
        bits_left <= 10;
      end
    end else if (ticks_left != 0) begin
      ticks_left <= ticks_left - 1;
    end else begin
      ticks_left <= BIT_TICKS - 1;
      bits_left <= bits_left - 1;
      frame_n <= frame_n >> 1;
    end
  end
endmodule
