`timescale 1ns / 1ps
module tb;
  reg clk = 0; reg [3:0] d; integer i, seed; wire [3:0] q; wire e = d[0];
  store #(.N(4)) dut (.clk(clk), .d(d), .e(e), .q(q));
  always #5 clk = ~clk;
  task put(input [3:0] v); @(negedge clk) d <= #1 v; endtask
  initial begin
    d = #2ns $random(seed);
    for (i = 0; i < 3; i = i + 1) put({$random} % 4);
    wait (clk) repeat (2) @(d or posedge clk) $display("%d", q);
    #7 $finish;
  end
endmodule

module store #(parameter N = 1) (input clk, e, input [N-1:0] d, output reg [N-1:0] q);
  always @(posedge clk) if (e) q <= d;
endmodule
