# SPDX-License-Identifier: GPL-2.0-only
# Prints the overlay's source. It has no labels, since at run time those of two
# displays would clash.

function put(text) {
	if (text ~ /^[}]/)
		indent = substr(indent, 2)
	if (!muted)
		print text == "" ? "" : indent text
	if (text ~ /[{]$/)
		indent = indent "\t"
}

function quoted(text,    i, c, out) {
	for (i = 1; i <= length(text); i++) {
		c = substr(text, i, 1)
		out = out (c == "\"" || c == "\\" ? "\\" c : byte[c] < 32 || byte[c] > 126 ? \
			sprintf("\\x%02x", byte[c]) : c)
	}
	return "\"" out "\""
}

function begin_fragment(fragment, target, body) {
	put("")
	put("fragment@" fragment " {")
	put(target == "/" ? "target-path = \"/\";" : "target = <" target ">;")
	put("")
	put(body " {")
}

function end_fragment() {
	put("};")
	put("};")
}

function reference(id) {
	if (kind_of[id] == "label")
		return id
	if (id == "gpio")
		return "&gpio"
	if (id in label_of)
		return "&" label_of[id]
	return sprintf("&{/fragment@%d/__overlay__/gpio@%x}", id ~ /^CS/ ? SPI_FRAGMENT : I2C_FRAGMENT,
		place_of[id])
}

# The first N lines of a signal
function put_gpios(signal, n,    i) {
	for (i = 0; i < n; i++)
		put((i ? "\t" : property_of[signal] " = ") "<" reference(on[signal, i]) " " line[signal, i] " " \
			active_low[signal] ">" (i + 1 < n ? "," : ";"))
}

function put_shift_outputs(    i, n, signal, names, last, text) {
	for (i = 1; i <= num_signals; i++) {
		signal = signals[i]
		for (n = 0; is_shifted(signal) && n < count[signal]; n++) {
			names[line[signal, n]] = signal (signal ~ /^(D|A|SEL|CE)$/ || count[signal] > 1 ? n : "")
			if (line[signal, n] > last)
				last = line[signal, n]
		}
	}

	put("siemens,shift-outputs =")
	for (i = 0; i <= last; i += 8) {
		text = ""
		for (n = i; n < i + 8; n++)
			text = text (n > i ? ", " : "") "\"" names[n] "\""
		put("\t" text (n > last ? ";" : ","))
	}
}

function put_pwm() {
	put("pwms = <&pwm " setting_of("bl_pwm") " " trait["pwm"] " 0>;")
}

function put_settings(    i, text) {
	if ("label" in setting)
		put("label = " quoted(setting["label"]) ";")
	if ("text" in setting)
		put("default-text = " quoted(setting["text"]) ";")
	if ("brightness" in setting)
		put("default-brightness = <" setting["brightness"] ">;")
	if (chained || count["SEL"])
		put("display-width-chars = <" modules / rows * cells ">;")
	if (rows > 1)
		put("display-height-chars = <" rows ">;")
	for (i = 1; "values" in setting && i <= modules; i++)
		text = text (i > 1 ? " " : "") select_value[i]
	if (text != "")
		put("siemens,select-values = <" text ">;")
	if ("max-dots" in trait)
		put("siemens,max-lit-dots = <" trait["max-dots"] ">;")
	if (setting_of("retain"))
		put("retain-state-shutdown;")
	if (setting_of("rotate"))
		put("rotation = <180>;")
	if (setting_of("prescaler"))
		put("siemens,clock-prescaler;")
	if (setting_of("speed") && display_bus == "")
		put("clock-frequency = <" setting["speed"] ">;")
	if ("bl_pwm" in setting)
		put_pwm()
}

# Signals in left_out[] are not printed, and those in shortened[] lack their last line.
function put_display(name,    i, signal) {
	put(name " {")
	put("compatible = \"" part_compatible[part] "\";")
	if (display_bus != "") {
		put("reg = <" place_of[display_bus] ">;")
		put("spi-max-frequency = <" ("speed" in setting ? setting["speed"] : 4000000) ">;")
	}
	if (display_bus != "" && parallel)
		put_shift_outputs()
	for (i = 1; i <= num_signals; i++) {
		signal = signals[i]
		if (!is_shifted(signal) && signal != "VCC" && !(signal in left_out))
			put_gpios(signal, count[signal] - (signal in shortened))
	}
	if (count["VCC"])
		put("vcc-supply = <&{/fragment@" ROOT_FRAGMENT "/__overlay__/" node_name("VCC") "-supply}>;")
	put_settings()
	put("};")
}

# After a line that no other display can have
function node_name(signal,    id) {
	id = tolower(on[signal, 0])
	gsub(/[^a-z0-9]/, "", id)
	return "intdisp-" id "-" line[signal, 0]
}

function put_expander(id,    kind) {
	kind = kind_of[id]
	put("")
	put(sprintf("%sgpio@%x {", id in label_of ? label_of[id] ": " : "", place_of[id]))
	put("compatible = \"" (kind ~ /^mcp/ ? "microchip," : "nxp,") kind (place_of[id] >= 56 ? "a" : "") "\";")
	put(sprintf("reg = <0x%x>;", place_of[id]))
	if (kind == "mcp23s17") {
		put("spi-max-frequency = <4000000>;")
		# The binding has a byte, but Linux 6.12 wants a cell, and then tries the old name.
		put("microchip,spi-present-mask = /bits/ 8 <1>;")
		put("mcp,spi-present-mask = <1>;")
	}
	put("gpio-controller;")
	put("#gpio-cells = <2>;")
	put("};")
}

# Leaves the fragment open, and returns 1, if the bus is in use.
function begin_bus(fragment, target, pattern,    i, begun) {
	for (i = 1; i <= num_controllers; i++) {
		if (controllers[i] !~ pattern)
			continue
		if (!begun++) {
			begin_fragment(fragment, target, "__overlay__")
			put("#address-cells = <1>;")
			put("#size-cells = <0>;")
			put("status = \"okay\";")
		}
		if (controllers[i] != display_bus)
			put_expander(controllers[i])
	}
	return begun
}

function disable_spidev(select, body) {
	begin_fragment(select, "&spidev" select, body)
	put("status = \"disabled\";")
	end_fragment()
}

function put_supply() {
	put(node_name("VCC") "-supply {")
	put("compatible = \"regulator-fixed\";")
	put("regulator-name = \"" node_name("VCC") "\";")
	put("gpio = <" reference(on["VCC", 0]) " " line["VCC", 0] " 0>;")
	put("enable-active-high;")
	put("startup-delay-us = <10000>;")
	put("};")
}

function begin_overlay() {
	put("/dts-v1/;")
	put("/plugin/;")
	put("")
	put("/ {")
	put("compatible = \"brcm,bcm2835\";")
}

# The buses, then the display. LABEL and NAME are for its node; on SPI it has a name already.
function put_devices(label, name) {
	if (begin_bus(I2C_FRAGMENT, "&i2c_arm", "^0x"))
		end_fragment()
	# Before the display, so that at run time it is removed after it
	if (count["VCC"] && display_bus != "") {
		begin_fragment(ROOT_FRAGMENT, "/", "__overlay__")
		put_supply()
		end_fragment()
	}
	if (begin_bus(SPI_FRAGMENT, "&spi0", "^CS")) {
		if (display_bus != "") {
			put("")
			put_display(label "intdisp@" place_of[display_bus])
		}
		end_fragment()
	}
	if (display_bus != "")
		return

	begin_fragment(ROOT_FRAGMENT, "/", "__overlay__")
	if (count["VCC"])
		put_supply()
	put_display(label name)
	end_fragment()
}

function print_source(    select) {
	begin_overlay()
	put("intdisp,origin = \"written by intdisp-overlay\";")
	# First, since at run time the kernel adds devices in the order of the fragments
	for (select = 0; select <= 1; select++) {
		if (("CS" select) in kind_of)
			disable_spidev(select, "__overlay__")
	}
	put_devices("", display_bus != "" ? "" : node_name(parallel ? "WR" : chained ? "CE" : "LOAD"))
	put("};")
}

BEGIN {
	I2C_FRAGMENT = 2
	SPI_FRAGMENT = 3
	ROOT_FRAGMENT = 4
}
