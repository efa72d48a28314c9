`default_nettype none

module shifter_tb;
  `include "bench.vh"

  reg [3:0] lines = 1;
  reg [7:0] half = 1, in_byte = 0;
  reg valid = 0, short_byte = 0;
  reg [63:0] taken;
  integer clocks;
  time rose;
  wire ready, clock;
  wire [7:0] data;

  shifter shifter (
      .clk(clk), .reset(reset), .lines(lines), .half_clock_ticks(half), .valid(valid),
      .in_byte(in_byte), .short_byte(short_byte), .ready(ready), .data(data), .clock(clock));

  always @(posedge clock) rose = $time;

  always @(negedge clock)
    if (!reset) begin
      check($time - rose, 2 * half, "the pulse");
      taken  = {taken, data};
      clocks = clocks + 1;
    end

  task shift(input [3:0] width, input [7:0] ticks, input is_short, input integer count,
             input [63:0] expected);
    begin
      {taken, clocks} = 0;
      {lines, half, short_byte, in_byte, valid} <= {width, ticks, is_short, 8'hb4, 1'b1};
      @(posedge clk) valid <= 0;
      do @(posedge clk); while (!ready);
      check(clocks, count, "the number of clocks");
      check(taken, expected, "the data");
    end
  endtask

  initial begin
    wait (!reset);
    @(posedge clk);
    shift(8, 1, 0, 1, 'hb4);
    shift(4, 2, 0, 2, 'h04_0b);
    shift(4, 3, 1, 1, 'h04);
    shift(1, 255, 0, 8, 64'h00_00_01_00_01_01_00_01);
    pass;
  end
endmodule
