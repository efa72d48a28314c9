`timescale 1ns / 1ps
`default_nettype none

// The parser with its receiver and sender, in front of a bus that answers a read with the address.
module uartbone_tb;
  `include "bench.vh"
  `include "serial.vh"

  wire request, write;
  wire [31:0] address, word;
  reg done = 0;
  reg [63:0] written = 0;
  integer writes = 0;

  uartbone #(.TIMEOUT_TICKS(4000)) parser (
      .clk(clk), .reset(reset), .rx(rx), .tx(tx), .request(request), .write(write),
      .address(address), .word(word), .done(done), .read_word(address));

  always @(posedge clk) begin
    done <= request && !done;
    if (done && write) begin
      written <= {address, word};
      writes  <= writes + 1;
    end
  end

  task expect_writes(input integer count, input [63:0] last, input string what);
    begin
      repeat (20) @(posedge clk);
      check(writes, count, what);
      check(written, last, what);
      writes = 0;
    end
  endtask

  initial begin
    wait (!reset);
    send(10, 80'h01_01_00000400_deadbeef);
    expect_writes(1, 64'h00000400_deadbeef, "one word");
    send(14, 112'h01_02_000000ff_11111111_22222222);
    expect_writes(2, 64'h00000100_22222222, "rising addresses");
    send(14, 112'h03_02_000000ff_11111111_33333333);
    expect_writes(2, 64'h000000ff_33333333, "a fixed address");

    send(6, 48'h02_02_12345678);
    hear(8);
    check(heard, 64'h12345678_12345679, "a read at rising addresses");
    send(6, 48'h04_02_12345678);
    hear(8);
    check(heard, 64'h12345678_12345678, "a read at a fixed address");

    send(19, 152'h00_05_ff_01_00_00000009_01_01_00000007_44444444);
    expect_writes(1, 64'h00000007_44444444, "after no commands and one of no words");

    send(9, 72'h01_01_00000008_555555);
    repeat (3000) @(posedge clk);
    send(10, 80'h01_01_00000009_66666666);
    expect_writes(1, 64'h00000009_66666666, "after half a command has timed out");

    rx = 0;
    #6 rx = 1;
    #48 bit_time = 24 * 1.03;
    send(10, 80'h01_01_0000000a_80ff0001);
    expect_writes(1, 64'h0000000a_80ff0001, "after a glitch, from a slow host");
    bit_time = 24 * 0.97;
    send(10, 80'h01_01_0000000b_80ff0001);
    expect_writes(1, 64'h0000000b_80ff0001, "from a fast host");
    pass;
  end
endmodule
