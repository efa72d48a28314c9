// Serves LiteX UARTBone commands on USART 0, which the Mega's USB-serial chip is wired to.
#ifndef UARTBONE_H
#define UARTBONE_H

#include <stdbool.h>

void uartbone_init(void);

// Whether a byte waits to be parsed or sent.
bool uartbone_has_work(void);

// Handles one byte, if it can.
void uartbone_poll(void);

#endif
