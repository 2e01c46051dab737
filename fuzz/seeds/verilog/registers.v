`default_nettype none
module m(input wire clk, r, input [1:0] d, output reg [1:0] q = 2'b01, output reg t);
  initial t = 0;
`ifdef A
  localparam K = 1;
`else
  localparam [1:0] K = 'h2;
`endif
  always @(posedge clk or negedge r) begin : name
    if (!r) q <= K; else if (d[0]) q <= #1 {q[0], t} & (d >> 1);
  end
  always @(negedge clk) t <= ~t;
endmodule
module tb; reg c; m dut(.clk(c)); initial begin #5 $display("%b", c); end endmodule
