// The host's end of a serial line with 12 ticks a bit. Its own bits may be longer or shorter.
reg rx = 1;
wire tx;
real bit_time = 24;
reg [63:0] heard = 0;
integer heard_bytes = 0;

task send(input integer count, input [255:0] bytes);
  reg [9:0] frame;
  for (integer index = count - 1; index >= 0; index = index - 1) begin
    frame = {1'b1, bytes[8*index+:8], 1'b0};
    for (integer place = 0; place < 10; place = place + 1) begin
      rx = frame[place];
      #(bit_time);
    end
  end
endtask

always @(negedge tx) begin : listen
  reg [7:0] bits;
  #12;
  repeat (8) #24 bits = {tx, bits[7:1]};
  #24 check(tx, 1, "stop bit");
  heard = {heard, bits};
  heard_bytes = heard_bytes + 1;
end

task hear(input integer count);
  begin
    {heard, heard_bytes} = 0;
    wait (heard_bytes == count);
  end
endtask
