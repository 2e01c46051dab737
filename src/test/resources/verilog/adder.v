// Lab 2: a four-bit adder, from the top down, with its test bench.
`timescale 1ns / 1ps

module adder4(cout, s, a, b, cin);
  output [3:0] s;
  output cout;
  input [3:0] a, b;
  input cin;
  wire [1:3] c;

  full_adder fa0(s[0], c[1], a[0], b[0], cin),
             fa1(s[1], c[2], a[1], b[1], c[1]);
  full_adder fa2(.cin(c[2]), .x(a[2]), .y(b[2]), .carry(c[3]), .sum(s[2]));
  full_adder fa3(s[3], cout, a[3], b[3], c[3]);
endmodule

module full_adder(output sum, carry, input x, y, cin);
  half_adder first(partial, c1, x, y);   /* implicit wires */
  half_adder second(sum, c2, partial, cin);
  or #2 (carry, c1, c2);
endmodule

module half_adder(output s, output wire c, input wire p, q);
  parameter D = 3;
  xor #(D) g1(s, p, q);
  and #(1, 1) g2(c, p, q);
endmodule

module adder4_tb;
  reg [3:0] a, b;
  wire [4:0] total;
  integer i;
  adder4 uut(total[4], total[3:0], a, b, 1'b0);
  initial begin
    $monitor("%d + %d = %d // endmodule \" /*", a, b, total);
    for (i = 0; i < 256; i = i + 1) #1.5 {a, b} = i;
    a = 4'bzz?x;
    $finish;
  end
  always @(*) if (total > 30) $display("wrong");
endmodule
