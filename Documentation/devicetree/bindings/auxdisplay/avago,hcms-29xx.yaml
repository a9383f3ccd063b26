# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hcms-29xx.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HP/Avago HCMS-29xx and HCMS-39xx smart displays

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  A chain of dot-addressable 5x7 characters on a serial bus, with BL low.
  display-width-chars and display-height-chars give its size, 8 by 1 by default
  and 256 cells at most. The first cell is the one farthest from the host. Under
  an SPI controller the chip select is CE, unless ce-gpios is given.

properties:
  compatible:
    enum:
      - avago,hcms-29xx
      - avago,hcms-39xx

  data-gpios:
    description: DIN
    maxItems: 1

  clock-gpios:
    description: CLK
    maxItems: 1

  ce-gpios:
    description:
      A CE for each chain. The chains are equally long and in reading order, and
      eight cells each by default. They cannot be on an expander on the same SPI bus.
    minItems: 1
    maxItems: 32

  rs-gpios:
    description: RS, active high
    maxItems: 1

  display-width-chars:
    multipleOf: 4

  clock-frequency:
    description: The fastest CLK on GPIOs
    minimum: 100000
    maximum: 4000000
    default: 4000000

  rotation:
    description: 180 for a display that is mounted upside down
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]

  vll-supply:
    description: VLED

required:
  - compatible
  - rs-gpios

allOf:
  - $ref: siemens,intdisp-common.yaml#
  - if:
      not:
        required:
          - reg
    then:
      required:
        - data-gpios
        - clock-gpios
        - ce-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "avago,hcms-39xx";
            reg = <0>;
            spi-max-frequency = <4000000>;
            rs-gpios = <&gpio 25 GPIO_ACTIVE_HIGH>;
            display-width-chars = <16>;
        };
    };
