`default_nettype none

// Puts bytes on 1, 4 or 8 data lines, the lowest bits first. The data changes as the clock rises
// and is taken as it falls. A short byte gets one clock only.
module shifter (
    input  wire       clk,
    input  wire       reset,
    input  wire [3:0] lines,
    input  wire [7:0] half_clock_ticks,
    input  wire       valid,
    input  wire [7:0] in_byte,
    input  wire       short_byte,
    output wire       ready,
    output reg  [7:0] data,
    output reg        clock
);
  reg  [6:0] rest;
  reg  [2:0] clocks_left;
  reg  [7:0] ticks_left;
  wire [7:0] bits = clocks_left == 0 ? in_byte : {1'b0, rest};

  assign ready = ticks_left == 0 && !clock && clocks_left == 0;

  always @(posedge clk) begin
    if (reset) begin
      {data, clock, clocks_left, ticks_left} <= 0;
    end else if (ticks_left != 0) begin
      ticks_left <= ticks_left - 1;
    end else if (clock) begin
      clock <= 0;
      ticks_left <= half_clock_ticks - 1;
    end else if (clocks_left != 0 || valid) begin
      clock <= 1;
      ticks_left <= half_clock_ticks - 1;
      data <= bits & (lines == 1 ? 8'h01 : lines == 4 ? 8'h0f : 8'hff);
      rest <= lines == 1 ? bits[7:1] : {3'b0, bits[7:4]};
      if (clocks_left != 0) clocks_left <= clocks_left - 1;
      else if (!short_byte) clocks_left <= lines == 1 ? 7 : lines == 4 ? 1 : 0;
    end
  end
endmodule
