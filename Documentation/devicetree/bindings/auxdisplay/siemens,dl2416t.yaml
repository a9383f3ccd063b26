# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,dl2416t.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Siemens DL2416T Intelligent Display

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  Four 16-segment characters with a cursor memory, on a parallel bus

properties:
  compatible:
    const: siemens,dl2416t

  address-gpios:
    maxItems: 2

  cursor-gpios:
    description: CU; without it, tie CU high
    maxItems: 1

  cursor-enable-gpios:
    description: CUE, active high; without it, tie CUE high if CU is wired, else low
    maxItems: 1

  blank-gpios:
    description: BL
    maxItems: 1

  pwms:
    description: On BL, with a period of 400000 ns or less; high is lit
    maxItems: 1

required:
  - compatible

allOf:
  - $ref: siemens,intdisp-parallel.yaml#
  - not:
      required:
        - blank-gpios
        - pwms

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "siemens,dl2416t";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>;
        address-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 9 GPIO_ACTIVE_HIGH>;
        write-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        select-gpios = <&gpio 13 GPIO_ACTIVE_HIGH>, <&gpio 14 GPIO_ACTIVE_HIGH>;
        siemens,select-values = <3 2 1 0>;
        pwms = <&pwm 0 250000 0>;
    };
