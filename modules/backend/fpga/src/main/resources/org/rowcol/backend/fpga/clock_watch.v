`default_nettype none

// Tells whether clk is running, by a slow clock from another oscillator: each of its periods
// asks a question that clk has to answer.
module clock_watch (
    input  wire clk,
    input  wire slow_clk,
    output reg  alive
);
  reg question = 0;
  reg [1:0] answer = 0;

  initial alive = 0;

  always @(posedge clk) answer <= {answer[0], question};

  always @(posedge slow_clk) begin
    alive <= answer[1] == question;
    if (answer[1] == question) question <= !question;
  end
endmodule
