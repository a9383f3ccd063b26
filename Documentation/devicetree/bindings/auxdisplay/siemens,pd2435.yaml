# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/siemens,pd2435.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Siemens/OSRAM PD243x, PD353x and PD443x Programmable Displays

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  Four 5x7 characters on a parallel bus that can be read back

properties:
  compatible:
    enum:
      - siemens,pd2435
      - siemens,pd2436
      - siemens,pd2437
      - siemens,pd3435
      - siemens,pd3535
      - siemens,pd3536
      - siemens,pd3537
      - siemens,pd4435
      - siemens,pd4436
      - siemens,pd4437

  address-gpios:
    minItems: 3
    maxItems: 3

  read-gpios:
    description: RD. A read puts 5 V on the data lines.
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
        compatible = "siemens,pd2435";
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        address-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>, <&gpio 9 GPIO_ACTIVE_HIGH>,
                        <&gpio 10 GPIO_ACTIVE_HIGH>;
        write-gpios = <&gpio 12 GPIO_ACTIVE_LOW>;
        ce-gpios = <&gpio 13 GPIO_ACTIVE_LOW>, <&gpio 14 GPIO_ACTIVE_LOW>;
        read-gpios = <&gpio 15 GPIO_ACTIVE_LOW>;
        display-height-chars = <2>;
    };
