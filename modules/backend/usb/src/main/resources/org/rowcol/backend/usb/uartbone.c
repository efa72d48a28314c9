#include "uartbone.h"

#include <avr/interrupt.h>

#include "loader.h"

#define BAUD 250000ul
#define QUEUE_BYTES 64
// 100 ms on timer 3, which counts every 1024th tick.
#define TIMEOUT_COUNTS (F_CPU / 1024 / 10)

enum { IDLE, COUNT, ADDRESS, RECEIVE, SEND };

static volatile uint8_t queue[QUEUE_BYTES];
static volatile uint8_t queue_in, queue_out;

static uint8_t state, words_left, bytes_left;
static bool writing, rising;
static uint32_t address, word;

ISR(USART0_RX_vect) { queue[queue_in++ % QUEUE_BYTES] = UDR0; }

void uartbone_init(void) {
  UCSR0A = 0;  // The boot loader leaves double speed on.
  UBRR0 = F_CPU / 16 / BAUD - 1;
  UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
  UCSR0B = _BV(RXCIE0) | _BV(RXEN0) | _BV(TXEN0);
  TCCR3B = _BV(CS32) | _BV(CS30);
  OCR3A = TIMEOUT_COUNTS;
}

static void begin_word(void) {
  bytes_left = 4;
  state = words_left == 0 ? IDLE : writing ? RECEIVE : SEND;
  if (state == SEND) word = loader_read(address);
}

static void end_word(void) {
  if (rising) address++;
  words_left--;
  begin_word();
}

static void parse(uint8_t byte) {
  if (state == RECEIVE) {
    word = word << 8 | byte;
    if (--bytes_left) return;
    loader_write(address, word);
    end_word();
  } else if (state == ADDRESS) {
    address = address << 8 | byte;
    if (--bytes_left == 0) begin_word();
  } else if (state == COUNT) {
    words_left = byte;
    bytes_left = 4;
    state = ADDRESS;
  } else if (state == IDLE && byte >= 1 && byte <= 4) {
    writing = byte & 1;
    rising = byte <= 2;
    TCNT3 = 0;
    TIFR3 = _BV(OCF3A);
    state = COUNT;
  }
}

bool uartbone_has_work(void) { return queue_in != queue_out || state == SEND; }

void uartbone_poll(void) {
  // An answer is never cut short, as a busy player can slow it to a quarter of the line's rate.
  if ((TIFR3 & _BV(OCF3A)) && state != SEND) state = IDLE;
  if (queue_in != queue_out) {
    parse(queue[queue_out++ % QUEUE_BYTES]);
  } else if (state == SEND && (UCSR0A & _BV(UDRE0))) {
    UDR0 = word >> 24;
    word <<= 8;
    if (--bytes_left == 0) end_word();
  }
}
