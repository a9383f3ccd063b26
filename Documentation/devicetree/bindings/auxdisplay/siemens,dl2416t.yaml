# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,dl2416t.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Siemens DL2416T, HP HPDL-1414 and related Intelligent Displays

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  Four or eight characters of 16 segments or 5x7 dots, on a write-only parallel bus

properties:
  compatible:
    enum:
      - avago,hdlu-2416
      - avago,hdlx-1414
      - avago,hdlx-2416
      - avago,hdlx-3416
      - avago,hpdl-1414
      - avago,hpdl-2416
      - siemens,dl1414
      - siemens,dl1814
      - siemens,dl2416t
      - siemens,dl3416
      - siemens,dlx1414
      - siemens,dlx2416
      - siemens,dlx3416
      - siemens,slx2016

  address-gpios:
    description: A0 and A1, and on the DL1814 A2
    minItems: 2
    maxItems: 3

  cursor-gpios:
    description: CU; without it, tie CU high
    maxItems: 1

  cursor-enable-gpios:
    description: CUE, active high; without it, cursors show only if CUE is tied high
    maxItems: 1

  blank-gpios:
    description: BL
    maxItems: 1

  pwms:
    description: On BL, with a period of 400000 ns or less, or 100000 for HDLx; high is lit
    maxItems: 1

required:
  - compatible

allOf:
  - $ref: siemens,intdisp-parallel.yaml#
  - not:
      required:
        - blank-gpios
        - pwms
  - if:
      properties:
        compatible:
          enum:
            - avago,hdlx-1414
            - avago,hpdl-1414
            - siemens,dl1414
            - siemens,dlx1414
    then:
      properties:
        ce-gpios: false
        reset-gpios: false
        blank-gpios: false
  - if:
      properties:
        compatible:
          enum:
            - avago,hdlx-1414
            - avago,hpdl-1414
            - siemens,dl1414
            - siemens,dl1814
            - siemens,dlx1414
            - siemens,slx2016
    then:
      properties:
        cursor-gpios: false
        cursor-enable-gpios: false
  - if:
      properties:
        compatible:
          enum:
            - avago,hdlx-1414
            - avago,hpdl-1414
            - avago,hpdl-2416
            - siemens,dl1414
            - siemens,dl1814
            - siemens,dlx1414
    then:
      properties:
        pwms: false
  - if:
      properties:
        compatible:
          enum:
            - siemens,slx2016
    then:
      properties:
        ce-gpios: false
  - if:
      properties:
        compatible:
          enum:
            - siemens,dl1814
    then:
      properties:
        reset-gpios: false
        address-gpios:
          minItems: 3
    else:
      properties:
        address-gpios:
          maxItems: 2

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
