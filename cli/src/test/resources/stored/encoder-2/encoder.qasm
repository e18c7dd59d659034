OPENQASM 3.0;
include "stdgates.inc";
qubit[56] q;
bit[34] m;
h q[0];
h q[1];
h q[4];
h q[8];
h q[11];
h q[14];
h q[15];
h q[16];
h q[17];
h q[20];
barrier q;
cx q[8],q[21];
cx q[1],q[22];
cx q[0],q[23];
cx q[4],q[24];
cx q[13],q[35];
cx q[20],q[36];
cx q[11],q[38];
cx q[15],q[39];
cx q[19],q[40];
cx q[14],q[41];
cx q[17],q[43];
barrier q;
cx q[1],q[24];
cx q[20],q[35];
cx q[16],q[38];
cx q[19],q[39];
cx q[13],q[41];
cx q[11],q[42];
cx q[15],q[43];
barrier q;
cx q[14],q[37];
cx q[19],q[41];
cx q[13],q[42];
barrier q;
m[0] = measure q[21];
m[1] = measure q[22];
m[2] = measure q[23];
m[3] = measure q[24];
m[4] = measure q[35];
m[5] = measure q[36];
m[6] = measure q[37];
m[7] = measure q[38];
m[8] = measure q[39];
m[9] = measure q[40];
m[10] = measure q[41];
m[11] = measure q[42];
m[12] = measure q[43];
barrier q;
cx q[25],q[8];
cx q[26],q[0];
cx q[27],q[4];
cx q[28],q[1];
cx q[29],q[3];
cx q[30],q[6];
cx q[31],q[5];
cx q[32],q[2];
cx q[33],q[10];
cx q[44],q[11];
cx q[45],q[54];
cx q[47],q[14];
cx q[48],q[16];
cx q[49],q[18];
cx q[51],q[15];
cx q[52],q[19];
cx q[53],q[20];
barrier q;
cx q[26],q[3];
cx q[27],q[7];
cx q[29],q[1];
cx q[30],q[0];
cx q[34],q[4];
cx q[44],q[12];
cx q[46],q[13];
cx q[47],q[15];
cx q[48],q[17];
cx q[49],q[54];
cx q[51],q[16];
cx q[53],q[19];
barrier q;
cx q[26],q[4];
cx q[27],q[8];
cx q[30],q[1];
cx q[31],q[0];
cx q[34],q[6];
cx q[44],q[17];
cx q[45],q[11];
cx q[47],q[20];
cx q[48],q[13];
cx q[50],q[54];
cx q[53],q[16];
barrier q;
cx q[26],q[9];
cx q[30],q[8];
cx q[31],q[7];
cx q[32],q[0];
cx q[44],q[19];
cx q[46],q[15];
cx q[47],q[11];
cx q[48],q[54];
cx q[50],q[17];
cx q[52],q[13];
barrier q;
cx q[33],q[0];
cx q[44],q[54];
cx q[50],q[20];
cx q[51],q[12];
cx q[52],q[14];
barrier q;
cx q[46],q[54];
barrier q;
cx q[47],q[54];
barrier q;
cx q[51],q[54];
barrier q;
cx q[52],q[54];
barrier q;
cx q[53],q[54];
barrier q;
h q[25];
m[13] = measure q[25];
h q[26];
m[14] = measure q[26];
h q[27];
m[15] = measure q[27];
h q[28];
m[16] = measure q[28];
h q[29];
m[17] = measure q[29];
h q[30];
m[18] = measure q[30];
h q[31];
m[19] = measure q[31];
h q[32];
m[20] = measure q[32];
h q[33];
m[21] = measure q[33];
h q[34];
m[22] = measure q[34];
h q[44];
m[23] = measure q[44];
h q[45];
m[24] = measure q[45];
h q[46];
m[25] = measure q[46];
h q[47];
m[26] = measure q[47];
h q[48];
m[27] = measure q[48];
h q[49];
m[28] = measure q[49];
h q[50];
m[29] = measure q[50];
h q[51];
m[30] = measure q[51];
h q[52];
m[31] = measure q[52];
h q[53];
m[32] = measure q[53];
m[33] = measure q[54];
barrier q;
if (m[4]) { x q[8]; x q[20]; }
if (m[0]) { x q[8]; }
if (m[5]) { x q[8]; }
if (m[6]) { x q[0]; x q[14]; }
if (m[7]) { x q[16]; }
if (m[8]) { x q[15]; x q[17]; }
if (m[1]) { x q[1]; x q[4]; }
if (m[9]) { x q[1]; x q[4]; }
if (m[2]) { x q[0]; }
if (m[10]) { x q[0]; }
if (m[3]) { x q[4]; }
if (m[11]) { x q[11]; x q[16]; }
if (m[12]) { x q[17]; }
if (m[13]) { z q[2]; z q[12]; }
if (m[23]) { z q[2]; z q[12]; }
if (m[14]) { z q[9]; }
if (m[24]) { z q[9]; }
if (m[15]) { z q[5]; z q[7]; }
if (m[25]) { z q[5]; z q[7]; }
if (m[16]) { z q[0]; z q[1]; z q[3]; z q[7]; z q[8]; z q[10]; z q[12]; z q[18]; }
if (m[26]) { z q[0]; z q[1]; z q[3]; z q[7]; z q[8]; z q[10]; z q[12]; z q[18]; }
if (m[17]) { z q[3]; z q[9]; }
if (m[27]) { z q[3]; z q[9]; }
if (m[18]) { z q[18]; }
if (m[28]) { z q[18]; }
if (m[19]) { z q[5]; }
if (m[29]) { z q[5]; }
if (m[20]) { z q[2]; }
if (m[30]) { z q[2]; }
if (m[21]) { z q[10]; }
if (m[31]) { z q[10]; }
if (m[22]) { z q[6]; z q[18]; }
if (m[32]) { z q[6]; z q[18]; }
if (m[33]) { x q[0]; x q[1]; x q[6]; x q[8]; x q[18]; }
