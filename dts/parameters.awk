# SPDX-License-Identifier: GPL-2.0-only
# Makes a shipped overlay of a wiring, by giving it the parameters that change that
# wiring. The arguments are "source", "readme" or "words", and a line of ./overlays.
#
# Three things shape it. A parameter can only edit a node that has a label, and
# fdtoverlay cannot apply a fragment that has one. So an optional list has two
# fragments: the default, and a dormant copy for the parameters to edit and wake.
# And a fragment may only lengthen a list, or the dtoverlay command would go on
# patching the entries that had been dropped.

function parameter(name, help) {
	parameters[++num_parameters] = name
	help_for[name] = help
}

# override(PARAMETER, LABEL, WHAT): with no label, WHAT switches fragments.
function override(name, label, what) {
	targets[name] = targets[name] (targets[name] == "" ? "" : ",\n\t\t\t") \
		"<" (label == "" ? 0 : "&" label) ">, \"" what "\""
}

function simple(name, what, help) {
	parameter(name, help)
	override(name, "display", what)
}

function edit_line(name, label, signal, i) {
	override(name, label, property_of[signal] ":" (4 + 12 * i))
}

function new_fragment(label) {
	begin_fragment(++fragments, "&display", label == "" ? "__overlay__" : label ": __dormant__")
}

function kind_of_line(signal) {
	return on[signal, 0] == "gpio" ? "GPIO" : "Line"
}

function pin_parameter(signal,    name) {
	name = (signal == "SDCLK" ? "clk" : tolower(signal)) "_pin"
	parameter(name, kind_of_line(signal) " for " name_of[signal] " (default " line[signal, 0] ")")
	return name
}

# Returns the switch from the default to its copy.
function two_fragments(signal, label) {
	new_fragment("")
	put_gpios(signal, count[signal])
	end_fragment()
	new_fragment(label)
	put_gpios(signal, count[signal])
	end_fragment()
	return "-" (fragments - 1) "+" fragments
}

function optional_pin(signal,    name, off) {
	off = tolower(signal)
	name = pin_parameter(signal)
	override(name, "", two_fragments(signal, off))
	edit_line(name, off, signal, 0)
	parameter(off, "Set to off if " name_of[signal] " is tied off")
	override(off, "", "=" (fragments - 1))

	if (signal != "BL")
		return
	parameter("bl_pwm", "BL is on this PWM channel instead; also load the pwm overlay")
	new_fragment("bl_pwm")
	put_pwm()
	end_fragment()
	override("bl_pwm", "", "-" (fragments - 2) "-" (fragments - 1) "+" fragments)
	override("bl_pwm", "bl_pwm", "pwms:4")
}

function bus_pins(signal,    i, last, off, name, wake, lines) {
	last = count[signal] - 1
	off = tolower(signal) last
	if (signal in shortened) {
		wake = two_fragments(signal, off)
		override(off, "", "=" (fragments - 1))
		# Under another name the copy cannot be woken by a later parameter.
		override(off, off, "name{on=__overlay__,yes=__overlay__,y=__overlay__,true=__overlay__," \
			"1=__overlay__,=unused}")
	}
	for (i = 0; i <= last; i++)
		lines = lines (i ? ", " : "") line[signal, i]
	for (i = 0; i <= last; i++) {
		name = tolower(signal) i "_pin"
		parameter(name, kind_of_line(signal) " for " signal "0 to " signal last " (default " lines ")")
		if (i < last || wake == "")
			edit_line(name, "display", signal, i)
		if (wake != "") {
			override(name, "", wake)
			edit_line(name, off, signal, i)
		}
	}
	if (wake != "")
		parameter(off, "Set to off if " signal last " is tied " (signal == "D" ? "low" : "high"))
}

# The lines of modules 2 to 4 are on the header, or go on along the 74HC595s.
function cascade(signal,    more, n, i, names, stem) {
	split(display_bus != "" && parallel ? "16 17 18" : parallel ? "7 8 9" : "25 26 27", more, " ")
	stem = tolower(signal)
	if (!count[signal]) {
		on[signal, 0] = "gpio"
		line[signal, 0] = 5
		parameter("load_pin", "In a cascade, GPIO for LOAD of module 1 (default 5)")
	}
	parameter("modules", "Modules in the cascade, 1 to 4 (default 1)")

	for (n = 2; n <= 4; n++) {
		on[signal, n - 1] = is_shifted(signal) ? display_bus : "gpio"
		line[signal, n - 1] = more[n - 1]
		count[signal] = n
		new_fragment("modules" n)
		if (is_shifted(signal))
			put_shift_outputs()
		else
			put_gpios(signal, n)
		end_fragment()

		# Each list is a fragment, which its new name switches on.
		names = n "=__overlay__"
		for (i = 1; i <= 4; i++)
			names = names (i == n ? "" : "," i "=__dormant__")
		override("modules", "modules" n, "name{" names "}")

		for (i = 0; i < n && !is_shifted(signal); i++)
			edit_line(stem (i ? i + 1 : "") "_pin", "modules" n, signal, i)
		if (!is_shifted(signal))
			parameter(stem n "_pin", "GPIO for " signal " of modules 2 to 4 (default " \
				more[1] ", " more[2] ", " more[3] ")")
	}
}

# Pins that a part lacks can be switched off, except on 74HC595s.
function fits(other,    i) {
	if (part_module[other] != part_module[part] || part_overlay[other] == "-")
		return 0
	return !(display_bus != "" && parallel && part_overlay[other] ~ /=off/)
}

function part_parameter(    i, name, choices, names, seen) {
	for (i = 1; i <= num_parts; i++) {
		if (!fits(i) || seen[part_compatible[i]]++)
			continue
		name = substr(part_compatible[i], index(part_compatible[i], ",") + 1)
		choices = choices (choices == "" ? "" : ",") name "='" part_compatible[i] "'"
		names = names (names == "" ? "" : ", ") name (part_compatible[i] == part_compatible[part] ? " (default)" : "")
	}
	simple("part", "compatible{" choices "}", names)
}

function setting_parameters() {
	part_parameter()
	simple("label", "label", "Name under /dev/intdisp/by-label")
	simple("text", "default-text", "Shown until the first write; no commas")
	simple("brightness", "default-brightness:0", "Percent at start-up (default 100)")
	simple("retain", "retain-state-shutdown?", "Keep the text at shutdown")
	if (chained)
		simple("columns", "display-width-chars:0", "Characters in a row (default 8)")
	simple("rows", "display-height-chars:0", "Rows of modules (default 1)")
	if (!parallel)
		simple("rotate", "rotation:0", "180 for a display that is upside down")
	if (!parallel)
		simple("max_dots", "siemens,max-lit-dots:0", "A lower rating, in dots lit at 100 % in a module")
	if ("prescaler" in trait)
		simple("prescaler", "siemens,clock-prescaler?", "A fast external clock drives the multiplexing")

	if (display_bus != "") {
		simple("cs", "reg:0", "Chip select, 0 or 1 (default 0)")
		override("cs", "", "!0=1")
		simple("speed", "spi-max-frequency:0", "SPI clock in Hz (default 4000000)")
	} else if (!parallel) {
		simple("speed", "clock-frequency:0", "Clock in Hz (default " (chained ? 4 : 5) "000000)")
	} else if ("0x20" in kind_of) {
		simple("addr", "reg:0", "I2C address (default 0x20)")
		override("addr", "mcp", "reg:0")
	}
}

function pin_parameters(strobe,    i, signal, name) {
	for (i = 1; i <= num_signals; i++) {
		signal = signals[i]
		if (!count[signal] || is_shifted(signal))
			continue
		if (signal in left_out) {
			optional_pin(signal)
		} else if (signal ~ /^[DA]$/) {
			bus_pins(signal)
		} else {
			edit_line(name = pin_parameter(signal), "display", signal, 0)
			# "reg" only renames the node, so that the overlay can be loaded again.
			if (signal == strobe && on[signal, 0] == "gpio")
				override(name, "display", "reg:0")
		}
	}

	if (!("RD" in most) || display_bus != "")
		return
	parameter("rd_pin", kind_of_line("WR") " for RD (default none). A read puts 5 V on the data lines: see the manual")
	on["RD", 0] = on["WR", 0]
	line["RD", 0] = on["WR", 0] == "gpio" ? 8 : 15
	new_fragment("rd")
	put_gpios("RD", 1)
	end_fragment()
	override("rd_pin", "", "+" fragments)
	edit_line("rd_pin", "rd", "RD", 0)
}

function print_shipped(    strobe, i) {
	strobe = parallel ? "WR" : chained ? "CE" : "LOAD"
	for (i = split("RST FL CU CUE BL" (parallel ? " CE" : ""), field, " "); i; i--)
		left_out[field[i]]
	if (count["D"] == 8)
		shortened["D"]
	if (count["A"] > least["A"])
		shortened["A"]
	label_of["0x20"] = "mcp"
	fragments = 9

	begin_overlay()
	if (display_bus != "") {
		disable_spidev(0, "__overlay__")
		disable_spidev(1, "__dormant__")
	}
	put_devices("display: ", "0x20" in kind_of ? "intdisp-mcp23017@20" : sprintf("intdisp@%x", line[strobe, 0]))
	setting_parameters()
	pin_parameters(strobe)
	if (!chained)
		cascade(parallel ? "CE" : "LOAD")

	put("")
	put("__overrides__ {")
	for (i = 1; i <= num_parameters; i++)
		put(parameters[i] " = " targets[parameters[i]] ";")
	put("};")
	put("};")
}

function print_wrapped(head, text,    words, i, n, out) {
	n = split(text, words, " ")
	for (i = 1; i <= n; i++) {
		if (out != "" && length(head out words[i]) >= 80) {
			print head out
			gsub(/./, " ", head)
			out = ""
		}
		out = out (out == "" ? "" : " ") words[i]
	}
	print head out
}

function print_readme(name, wiring,    i, shown, seen) {
	print "\n\nName:   " name
	print_wrapped("Info:   ", "Wired by default as: " wiring)
	print "Load:   dtoverlay=" name ",<param>=<val>"
	for (i = 1; i <= num_parameters; i++) {
		shown = parameters[i]
		sub(/[0-9]_pin/, "<n>_pin", shown)
		if (!seen[shown]++)
			print_wrapped(sprintf("%-8s%-24s", i == 1 ? "Params:" : "", shown), help_for[parameters[i]])
	}
}

BEGIN {
	quiet = 1
	if (ARGC == 4) {
		split(package_row[part_package[part_of[plain(ARGV[3])]]], field, "\t")
		n = split(field[5], words, " ")
		for (i = 1; i <= n; i++)
			ARGV[ARGC++] = words[i]
	}
	for (i = 3; i < ARGC; i++)
		wiring = wiring (i > 3 ? " " : "") ARGV[i]
	take_words(3)

	muted = ARGV[1] != "source"
	print_shipped()
	if (ARGV[1] == "readme")
		print_readme(ARGV[2], wiring)
	if (ARGV[1] == "words")
		print wiring
}
