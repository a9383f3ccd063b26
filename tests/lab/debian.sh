# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
# Fetches Debian packages of any architecture and suite into the cache. A
# private apt state leaves this machine's own package database alone.

: "${cache:?}"

own_mirrors() {
	# shellcheck disable=SC2016
	apt-get indextargets --format '$(REPO_URI) $(CODENAME)' 'Origin: Debian' |
		sed -n -E 's/ (bookworm|trixie)(-security)?$/ bookworm\2/p' | sort -u | grep .
}

# The machine's own mirrors of Debian, as "URI suite" lines for Debian 12
debian_mirrors() {
	own_mirrors || { quietly as_root apt-get update || true; own_mirrors; }
}

# debian_use ARCH [SUITE]: choose where the functions below look.
debian_use() {
	apt_arch=$1
	apt_dir=$cache/apt/$1-${2:-bookworm}
	[ -z "$(find "$apt_dir/updated" -mmin -60 2>/dev/null)" ] || return 0

	mkdir -p "$apt_dir/lists/partial" "$apt_dir/archives/partial" "$apt_dir/none"
	: >"$apt_dir/status"
	debian_mirrors | while read -r uri release; do
		if [ -z "${2:-}" ]; then
			echo "$uri $release"
		elif [ "$release" = bookworm ]; then
			echo "$uri $2"
		fi
	done | sed 's|^|deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] |; s|$| main|' \
		>"$apt_dir/sources.list"
	[ -s "$apt_dir/sources.list" ] || die "apt has no source of Debian itself, from which the kernels come"
	quietly private_apt apt-get update --error-on=any
	touch "$apt_dir/updated"
}

private_apt() {
	tool=$1
	shift
	"$tool" -o "APT::Architecture=$apt_arch" -o "APT::Architectures=$apt_arch" \
		-o "Dir::State::lists=$apt_dir/lists" -o "Dir::State::status=$apt_dir/status" \
		-o "Dir::Cache=$apt_dir" -o "Dir::Etc::sourcelist=$apt_dir/sources.list" \
		-o "Dir::Etc::sourceparts=$apt_dir/none" -o Acquire::Languages=none \
		-o Acquire::Retries=3 -o "APT::Sandbox::User=$(id -un)" "$@"
}

debian_codename() {
	sed -n 's/^VERSION_CODENAME=//p' /etc/os-release
}

# debian_newest PATTERN: the package of that name with the highest number in it.
# A kernel's meta-package will not do: until a new build is signed, it names one that has gone.
debian_newest() {
	private_apt apt-cache search --names-only "^$1\$" | cut -d ' ' -f 1 | sort -V | tail -n 1 |
		grep . && return
	if ! grep -q -e -security "$apt_dir/sources.list"; then
		rm "$apt_dir/updated"
		die "this kernel comes from Debian's security archive. Add this line to /etc/apt/sources.list," \
			"run apt-get update, and try again:" \
			"deb http://security.debian.org/debian-security $(debian_codename)-security main"
	fi
	die "Debian has no package like $1"
}

# debian_depends PACKAGE PATTERN: its first dependency that matches.
debian_depends() {
	private_apt apt-cache depends "$1" | sed -n 's/^[ |]*Depends: //p' | grep -m 1 -E "$2" ||
		die "$1 depends on nothing like $2"
}

# debian_unpack DIR PACKAGE...
debian_unpack() {
	into=$1
	shift
	say "fetching $* ($apt_arch)"
	mkdir -p "$into"
	debs=$(mktemp -d "$cache/download.XXXXXX")
	(cd "$debs" && quietly private_apt apt-get download "$@")
	for deb in "$debs"/*.deb; do
		dpkg-deb -x "$deb" "$into"
	done
	rm -r "$debs"
}

# debian_busybox ARCH: prints the path of a static one.
debian_busybox() {
	if [ ! -e "$cache/busybox-$1/bin/busybox" ]; then
		debian_use "$1"
		debian_unpack "$cache/busybox-$1" busybox-static
	fi
	echo "$cache/busybox-$1/bin/busybox"
}
