# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,pdsp2110.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Siemens/OSRAM PDSP211x and PLCD558x Intelligent Displays

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  Eight 5x7 or 5x5 characters with a flash memory, on a parallel bus

properties:
  compatible:
    enum:
      - siemens,pdsp2110
      - siemens,pdsp2111
      - siemens,pdsp2112
      - siemens,pdsp2113
      - siemens,pdsp2114
      - siemens,plcd5580
      - siemens,plcd5581
      - siemens,plcd5582
      - siemens,plcd5583
      - siemens,plcd5584

  address-gpios:
    description: A0 to A2, and A3 unless it is tied high
    minItems: 3
    maxItems: 4

  flash-gpios:
    description: FL
    maxItems: 1

required:
  - compatible

allOf:
  - $ref: siemens,intdisp-parallel.yaml#

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "siemens,pdsp2110";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        address-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 9 GPIO_ACTIVE_HIGH>,
                        <&gpio 10 GPIO_ACTIVE_HIGH>, <&gpio 11 GPIO_ACTIVE_HIGH>;
        write-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        flash-gpios = <&gpio 13 GPIO_ACTIVE_LOW>;
        label = "front";
    };
  - |
    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "siemens,plcd5582";
            reg = <0>;
            spi-max-frequency = <4000000>;
            siemens,shift-outputs = "D0", "D1", "D2", "D3", "D4", "D5", "D6", "",
                                    "A0", "A1", "A2", "A3", "WR", "CE0", "RST", "";
        };
    };
