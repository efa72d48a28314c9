// What every bench has: a clock, a reset, a check, and an end to waiting.
reg clk = 0;
reg reset = 1;

always #1 clk = !clk;

initial begin
  repeat (4) @(posedge clk);
  reset <= 0;
  repeat (400_000) @(posedge clk);
  $fatal(1, "the bench hangs");
end

task check(input [63:0] actual, input [63:0] expected, input string what);
  if (actual !== expected) $fatal(1, "%s: %0h, not %0h", what, actual, expected);
endtask

task pass;
  begin
    $display("PASS");
    $finish;
  end
endtask
