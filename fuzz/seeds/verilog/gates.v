`timescale 1ns/1ps
`define W 2
module top(a, \b+ , y); // old style
  parameter D = 2 * `W - 1;
  input [`W:0] a; input \b+ ; output [0:3] y;
  supply1 vcc; wire [1:0] w = {2{a[0]}};
  (* keep *) nand #(D) g(y[0], a[2], vcc), (n, w[1], \b+ );
  not #1 (y[1], m, n);
  inner #(.N(2)) u(.i(a[1+:2]), .o(y[2]), .p()), v({m, 1'b0}, y[3], );
endmodule
module inner #(parameter N = 2) (input [N-1:0] i, output o, p);
  assign #2 o = ^i ? ~&i : i == 2'd1 || !i[0], p = i[0] ~^ i[1];
endmodule
