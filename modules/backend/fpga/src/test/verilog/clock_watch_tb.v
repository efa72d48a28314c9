`default_nettype none

module clock_watch_tb;
  `include "bench.vh"

  reg slow_clk = 0, running = 1;
  wire alive;

  always #101 slow_clk = !slow_clk;

  clock_watch watch (.clk(clk && running), .slow_clk(slow_clk), .alive(alive));

  task expect_for_a_while(input expected);
    begin
      repeat (2) @(posedge slow_clk);
      repeat (6) @(negedge slow_clk) check(alive, expected, "alive");
    end
  endtask

  initial begin
    #1 check(alive, 0, "alive at power-on");
    expect_for_a_while(1);
    running = 0;
    expect_for_a_while(0);
    running = 1;
    expect_for_a_while(1);
    pass;
  end
endmodule
