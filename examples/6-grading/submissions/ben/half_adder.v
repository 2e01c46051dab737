module half_adder (input a, b, output sum, carry);
  wire not_a, not_b, p, q, n;
  nand (not_a, a, a);
  nand (not_b, b, b);
  nand (p, a, not_b);
  nand (q, not_a, b);
  nand (sum, p, q);
  nand (n, a, b);
  nand (carry, n, n);
endmodule
