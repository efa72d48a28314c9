`default_nettype none

// The loader with its memory, while a player takes every other tick of the port.
module loader_tb;
  `include "bench.vh"

  localparam MEMORY = 'h40000, STATUS = 6, START = 'h10, LENGTH = 'h11, CRC = 'h12, COMMAND = 'h13;
  localparam CHECKING = 1, WAITING = 2, REJECTED = 3;
  // zlib's CRC of the nine words 01020300 to 01020308.
  localparam [31:0] GOOD_CRC = 32'hc8a19cae;

  reg request = 0, write = 0, taken = 0, player_read = 0;
  reg [31:0] address = 0, word = 0, answer;
  reg [2:0] phase = 0;
  wire done, granted, memory_write, offered, stop;
  wire [31:0] read_word, memory_word;
  wire [16:0] program_start;
  wire [14:0] memory_address;

  loader loader (
      .clk(clk), .reset(reset), .request(request), .write(write), .address(address), .word(word),
      .done(done), .read_word(read_word), .granted(granted), .memory_write(memory_write),
      .memory_address(memory_address), .memory_word(memory_word), .offered(offered),
      .taken(taken), .program_start(program_start), .stop(stop), .phase(phase), .late(1'b0),
      .cycles(32'd0));
  program_memory memory (
      .clk(clk), .player_read(player_read), .player_address(17'd0), .player_byte(),
      .loader_granted(granted), .loader_write(memory_write), .loader_address(memory_address),
      .loader_word(word), .word(memory_word));

  always @(posedge clk) player_read <= !player_read;

  task access(input writing, input [31:0] at, input [31:0] value);
    begin
      @(posedge clk) {request, write, address, word} <= {1'b1, writing, at, value};
      do @(posedge clk); while (!done);
      answer = read_word;
      request <= 0;
      @(posedge clk);
    end
  endtask

  task play(input [31:0] start, input [31:0] length, input [31:0] crc, input [1:0] outcome);
    begin
      access(1, START, start);
      access(1, LENGTH, length);
      access(1, CRC, crc);
      access(1, COMMAND, "PLAY");
      do access(0, STATUS, 0); while (answer[5:4] == CHECKING);
      check(answer[5:4], outcome, "the loader's state");
      check(offered, outcome == WAITING, "the offer");
    end
  endtask

  task expect_lock(input [31:0] index, input locked);
    begin
      access(1, MEMORY + index, 0);
      access(0, MEMORY + index, 0);
      check(answer != 0, locked, "the lock");
    end
  endtask

  initial begin
    wait (!reset);
    for (integer i = -1; i <= 9; i = i + 1) access(1, MEMORY + 100 + i, 'h01020300 + i);
    play(400, 36, GOOD_CRC ^ 1, REJECTED);
    play(400, 0, 0, REJECTED);
    play(401, 36, GOOD_CRC, REJECTED);
    play(400 + 131072, 36, GOOD_CRC, REJECTED);
    play(400 + 262144, 36, GOOD_CRC, REJECTED);
    play(400, 36, GOOD_CRC, WAITING);

    // A program that waits can be neither changed nor moved.
    expect_lock(100, 1);
    expect_lock(108, 1);
    access(1, START, 0);
    @(posedge clk) taken <= 1;
    @(posedge clk) {taken, phase} <= {1'b0, 3'd3};
    @(posedge clk) check(program_start, 400, "the start");

    expect_lock(99, 0);
    expect_lock(100, 1);
    expect_lock(108, 1);
    expect_lock(109, 0);
    access(1, COMMAND, "STOQ");
    check(stop, 0, "stop after a wrong word");
    access(1, COMMAND, "STOP");
    check(stop, 1, "stop");
    expect_lock(100, 1);
    phase <= 0;
    expect_lock(100, 0);
    check(stop, 0, "stop once the display is off");
    pass;
  end
endmodule
