# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,sce5780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Siemens/OSRAM SCE578x, SDA5708 and SCD558x Intelligent Displays

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  Dot-addressable 5x7 or 5x5 characters on a serial bus. Under an SPI controller
  the chip select is LOAD, unless load-gpios is given.

properties:
  compatible:
    enum:
      - siemens,scd5510x
      - siemens,scd558x
      - siemens,scdq554x
      - siemens,scdv554x
      - siemens,sce5780
      - siemens,sce5781
      - siemens,sce5782
      - siemens,sce5783
      - siemens,sce5784
      - siemens,sce5785
      - siemens,sce5786
      - siemens,sda5708

  data-gpios:
    description: DATA
    maxItems: 1

  clock-gpios:
    description: SDCLK
    maxItems: 1

  load-gpios:
    description:
      A LOAD for each module. They cannot be on an expander that shares the
      SPI bus, since the display would take its traffic as data.
    minItems: 1
    maxItems: 32

  clock-frequency:
    description:
      The fastest SDCLK on GPIOs. On either bus, the other waits stretch with
      it, or with spi-max-frequency if that is lower. Lower it when VCC is below 4.5 V.
    minimum: 100000
    maximum: 5000000
    default: 5000000

  spi-max-frequency:
    maximum: 5000000

  rotation:
    description: 180 for a display that is mounted upside down
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 180]

  vll-supply:
    description: The LEDs' supply

  siemens,clock-prescaler:
    description: A fast external multiplex clock drives the part, so divide it by 16
    type: boolean

required:
  - compatible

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
        - load-gpios
  - if:
      properties:
        compatible:
          enum:
            - siemens,scd5510x
            - siemens,scd558x
            - siemens,scdq554x
            - siemens,scdv554x
            - siemens,sda5708
    then:
      properties:
        siemens,clock-prescaler: false
  - if:
      properties:
        compatible:
          const: siemens,scdq554x
    then:
      properties:
        reset-gpios: false

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "siemens,sce5780";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>;
        clock-gpios = <&gpio 1 GPIO_ACTIVE_HIGH>;
        load-gpios = <&gpio 2 GPIO_ACTIVE_LOW>;
    };
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "siemens,sce5784";
            reg = <0>;
            spi-max-frequency = <4000000>;
            load-gpios = <&gpio 2 GPIO_ACTIVE_LOW>, <&gpio 3 GPIO_ACTIVE_LOW>;
            vll-supply = <&led_3v3>;
        };
    };
