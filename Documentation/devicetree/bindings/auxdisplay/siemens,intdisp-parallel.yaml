# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,intdisp-parallel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Bus of the parallel Siemens/OSRAM Intelligent Displays

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  The pins are on GPIOs or, under an SPI controller, on a chain of 74HC595 or
  4094 shift registers whose latch is the chip select. 74HC164s, which have none,
  will do for the data and address. Such a node may still have any signal on
  GPIOs. A pin that the node leaves out must be tied off.

  Or the part is on a memory bus, whose controller has to keep its timing. Then
  reg has a range for each module, and only RST, CUE, BL and idle lines can be
  GPIOs. The address pins are the low bits of a register's number, with FL or CU above them.
  A pin that a range is too small to reach must be tied high.

properties:
  reg-shift:
    description: Registers are two to the power of this bytes apart
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 0

  reg-io-width:
    description: Bytes in a store, whose lowest goes to D0-D7
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [1, 2, 4]
    default: 1

  big-endian:
    description: A wide store has its lowest byte at the highest address
    type: boolean

  native-endian:
    description: The same as big-endian on a big-endian kernel, and otherwise nothing
    type: boolean

  little-endian:
    description: The default
    type: boolean

  data-gpios:
    description: D0 to D6, and D7 unless it is tied low
    minItems: 7
    maxItems: 8

  address-gpios:
    description: A0 upwards
    minItems: 2
    maxItems: 5

  write-gpios:
    description: WR, either shared, or one for each module or for each decoder
    minItems: 1
    maxItems: 32

  ce-gpios:
    description: A chip enable for each module
    minItems: 1
    maxItems: 32

  select-gpios:
    description:
      The module's number in binary, for a 74HC138 or for CE pins wired as a
      decoder. For a part with no CE, and for an HDSP, WR enables the decoder.
      Several WR lines each enable a decoder, with as many modules as the others;
      give display-width-chars then. Every wait gets 50 ns for the decoder.
    minItems: 1
    maxItems: 5

  siemens,select-values:
    description: The number of each module; by default 0, 1, 2 and so on
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 32
    items:
      maximum: 31

  siemens,shift-outputs:
    description:
      The pin on each shift-register output, from Q0 of the register nearest
      the controller. An unused output is "". The number after WR or CE is the
      module's. WR, CE, FL, RST, CU and BL are active low, and "!" before a name
      says that it has an inverter. Up to three outputs may be "HIGH", and any
      "LOW", for inputs that are usually tied off.
    $ref: /schemas/types.yaml#/definitions/non-unique-string-array
    minItems: 1
    maxItems: 128
    items:
      pattern: '^(!?(D[0-7]|A[0-4]|SEL[0-4]|(WR|CE)([12]?[0-9]|3[01])?|FL|RST|CUE?|BL)|HIGH|LOW)?$'

allOf:
  - $ref: siemens,intdisp-common.yaml#
  - if:
      not:
        required:
          - reg
    then:
      required:
        - data-gpios
        - address-gpios
        - write-gpios

dependencies:
  spi-max-frequency: ['siemens,shift-outputs']

additionalProperties: true
