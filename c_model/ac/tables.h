// The AC tables of each series. Parts with the same tables share a file.
#ifndef C_MODEL_AC_TABLES_H
#define C_MODEL_AC_TABLES_H

#include "c_model/timing.h"

extern const lcdv_ac_tables lcdv_ac_hd44780;
extern const lcdv_ac_tables lcdv_ac_lcd65x132;
extern const lcdv_ac_tables lcdv_ac_s1d15100;
extern const lcdv_ac_tables lcdv_ac_s1d15200;
extern const lcdv_ac_tables lcdv_ac_s1d15206;
extern const lcdv_ac_tables lcdv_ac_s1d15210;
extern const lcdv_ac_tables lcdv_ac_s1d15300;
extern const lcdv_ac_tables lcdv_ac_s1d15400;
extern const lcdv_ac_tables lcdv_ac_s1d15600;
extern const lcdv_ac_tables lcdv_ac_s1d15605;
extern const lcdv_ac_tables lcdv_ac_s1d15700;
extern const lcdv_ac_tables lcdv_ac_s1d15705;
extern const lcdv_ac_tables lcdv_ac_s1d15708;
extern const lcdv_ac_tables lcdv_ac_s1d15710;
extern const lcdv_ac_tables lcdv_ac_s1d15a06;
extern const lcdv_ac_tables lcdv_ac_s1d15b01;
extern const lcdv_ac_tables lcdv_ac_s6a0071;
extern const lcdv_ac_tables lcdv_ac_s6b0716;
extern const lcdv_ac_tables lcdv_ac_s6b0728;
extern const lcdv_ac_tables lcdv_ac_st7565p;
extern const lcdv_ac_tables lcdv_ac_st7565r;
extern const lcdv_ac_tables lcdv_ac_st7567;

#endif
