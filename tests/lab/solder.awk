# SPDX-License-Identifier: GPL-2.0-only
# See solder.

function net(to,    words, n, line) {
	n = split(to, words, /,? /)
	if (to ~ /^BCM/)
		return "pi" words[2]
	if (to ~ /^(5 V|3.3 V|ground)/)
		return to ~ /^ground/ ? "low" : "high"
	if (to ~ /^&/)
		return substr(words[1], 2) words[3]
	if (to ~ /^74HC/)
		return (to ~ /595/ ? "sr" : "dec") (8 * (words[3] - 1) + substr(words[4], 2))
	if (to !~ /^(MCP|PCF)/)
		return ""

	line = substr(words[3], length(words[3])) + 8 * (words[3] ~ /^(GPB|P1)./)
	return "x" (words[2] ~ /^CS/ ? 0 substr(words[2], 3) : substr(words[2], 3)) "-" line
}

function model_pin(name, to) {
	if (name ~ /^CE[0-9]?$/)
		return to ~ /^(high|low)$/ ? "" : "CE"
	if (name ~ /^(CLR|RESET)$/)
		return "RST"
	if (model ~ /^hcms/)
		return name == "DIN" ? "DATA" : name == "CLK" ? "SDCLK" : name ~ /^(RS|RST)$/ ? name : ""
	return name ~ /^([DA][0-9]|WR|RD|RST|FL|CUE?|BL|DATA|SDCLK|LOAD)$/ ? name : ""
}

NR == 1 {
	modules = /×/ ? $0 + 0 : 1
	sub(/.*: /, "")
	cells = $0 * (match($0, /[0-9]+ rows/) ? substr($0, RSTART) + 0 : 1)
}

$2 ~ /^[0-9]+$/ && (to = net($4)) != "" {
	split($3, name, " ")
	pin = model_pin(name[1], to)
	if (pin != "" && name[4] != "" && model !~ /^hcms/)
		own[name[4]] = own[name[4]] " " pin "=" to
	else if (pin != "")
		shared = shared " " pin "=" to
}

$2 ~ /74HC595/ && $3 ~ /^(SER|SRCLK|RCLK)$/ && $4 ~ /^BCM/ { registers = registers " " $3 "=" net($4) }
$2 ~ /every 74HC138/ && $3 ~ /^A[0-2]$/ { decoder = decoder " SEL" substr($3, 2) "=" net($4) }
$2 ~ /every 74HC138/ && $3 == "E1" { decoder = decoder " G=" net($4) }
$2 == "74HC138 no. 1" && $3 == "E2" { decoder = decoder " SEL3=" net($4) }
$2 == "74HC138 no. 1" && $3 ~ /^E3 through/ { decoder = decoder " SEL4=" net($4) }
$2 ~ /switch/ { shared = shared " VCC=" net($4) }

END {
	if (registers != "")
		print "part", board, "hc595" registers
	if (decoder != "")
		print "part", board, "hc138" decoder
	if (model ~ /^hcms/)
		print "chain", cells / 4 shared
	for (i = 1; model !~ /^hcms/ && i <= modules; i++)
		print "part", board, model shared own[i] (shared ~ /A3=high/ && shared ~ /RST=high/ ? " rc-reset" : "")
}
