/* Every way of writing a gate. */
(* top, note = "a *) in a string" *)
module gates(a, b, \in.2 , \wire , y, copies, \out[0] , k);
  input a, b, \in.2 , \wire ;
  output [0:5] y;
  output [2:0] copies;
  output \out[0] ;
  output [7:4] k;
  (* keep *) wire na, unused;
  supply1 vdd;
  supply0 gnd;

  not (na, copies[2], a);
  buf #2 fan (copies[1], copies[0], \in.2 );
  nand n1 (y[0], a, b, \in.2 , \wire , vdd), (y[1], na, b), n3 (y[2], y[0], y[1]);
  nor (y[3], ~a, b & \wire , gnd);
  xnor (y[4], a, b, \in.2 );
  and #0 (y[5], a, 1'b1);
  xor(\out[0] ,y[3],y[4]);
  assign k[7:6] = y[1:2], {k[4], k[5]} = y[3 +: 2];
endmodule
