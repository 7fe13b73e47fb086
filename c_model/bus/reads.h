// The data lines during a read: what the chip drives and when, and who else drives them.
#ifndef C_MODEL_BUS_READS_H
#define C_MODEL_BUS_READS_H

#include "c_model/bus/decoder.h"

#define LCDV_NOT_READING ((lcdv_read_window){.release = LCDV_LONG_AGO})

void lcdv_read_open(lcdv_port *port, lcdv_access access, lcdv_time time);
void lcdv_read_close(lcdv_port *port, lcdv_time time);
lcdv_drive lcdv_read_drive(const lcdv_port *port, lcdv_time time);

// For pins that show the host's driver alone: reports it if it is on while the chip drives.
bool lcdv_read_finds_host_driving(lcdv_port *port, const lcdv_pin_event *now);

// What a recorded trace shows of one read.
typedef struct {
  lcdv_pin_event last;  // the pins just before the strobe ended
  lcdv_time start, end; // of the strobe
  bool host_set_data;   // the data lines last changed before the strobe, outside any read
  bool bus_can_float;   // the trace has shown Z on them, so a level means a driver
} lcdv_recorded_read;

// The bits that a real chip can be taken to have driven. Reports a difference from the model's
// answer, or a second driver.
lcdv_byte lcdv_read_compare(lcdv_port *port, const lcdv_recorded_read *read);

#endif
