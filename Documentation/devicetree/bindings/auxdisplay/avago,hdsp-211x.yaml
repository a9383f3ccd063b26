# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/avago,hdsp-211x.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HP/Avago HDSP-211x and related smart displays

maintainers:
  - intdisp maintainers <maintainers@intdisp.example.org>

description:
  Eight 5x7 characters with sixteen user characters, on a parallel bus that can
  be read back. Without ce-gpios, CE must be joined to WR, and never tied low.

properties:
  compatible:
    enum:
      - avago,hdsp-211x
      - avago,hdsp-212x
      - avago,hdsp-253x
      - siemens,ipd213x
      - siemens,pdsp188x

  address-gpios:
    description:
      A0 upwards. With A4 tied high there are no user characters. With A3 too there
      is no control word, so RST needs a line or a network that resets at power-up.
    minItems: 3
    maxItems: 5

  flash-gpios:
    description: FL
    maxItems: 1

  read-gpios:
    description: RD. It needs ce-gpios. A read puts 5 V on the data lines.
    maxItems: 1

required:
  - compatible

allOf:
  - $ref: siemens,intdisp-parallel.yaml#

unevaluatedProperties: false

examples:
  - |
    display@80600000 {
        compatible = "avago,hdsp-211x";
        reg = <0x80600000 0x100>;
        reg-shift = <2>;
        reg-io-width = <4>;
    };
  - |
    /* An HDSP-253x may also be two ranges of 0x20: FL high, then the one just below it. */
    bus {
        #address-cells = <2>;
        #size-cells = <1>;

        led-display@4,0 {
            compatible = "avago,hdsp-253x";
            reg = <4 0x20 0x20>, <4 0 0x20>;
        };
    };
