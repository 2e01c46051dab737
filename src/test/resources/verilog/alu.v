`default_nettype none
`ifndef WIDTH
`define WIDTH 6   // bits
`endif
`define ZERO `WIDTH'b0
`define BOTH (a & \
              b)

module mux #(parameter N = 1, parameter [1:0] FIRST = 0, parameter integer TOP = N - 1)
            (input [1:0] sel, input [TOP:0] d0, d1, output [TOP:0] y);
  localparam SECOND = FIRST + 2'd1;
  assign y = sel == FIRST ? d0 : sel == SECOND ? d1 : {N{1'b1}};
endmodule

module alu(input [`WIDTH-1:0] a, b, input [1:0] op,
           output [`WIDTH-1:0] y, gray, output [2**2-1:0] flags, output [8*5-1:0] wide,
           output [1:0] low, output one, output [3:0] padded);
  parameter HALF = `WIDTH / 2, MINUS = -2;
  wire [`WIDTH-1:0] both = `BOTH, either = a | b;

  mux #(`WIDTH) whole (op, both, ~either, y);
  mux #(.FIRST(2), .N(2)) part (.sel(op), .d0(a[HALF -: 2]), .d1({b[0], a[0]}), .y(low));
  mux single (op, a[5], b[5], one);
  mux #(3, 7) narrow (op, a[1:0], ~b[1:0], padded);
  mux #(2) idle (.sel(op), .d0(a[1:0]), .d1(), .y());
`ifdef NEVER
  assign gray = a + b;
`elsif WIDTH
  assign gray = a ^ (a >> 1);
`else
  assign gray = 0;
`endif
  assign flags = {y == `ZERO, ^y, a != b, !a || &b && op};
  assign wide = op[0] ? MINUS : -1;
endmodule
`default_nettype wire
