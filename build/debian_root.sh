# shellcheck shell=bash
# A minimal Debian in a folder, for the scripts beside this one. Needs root, on Debian or Ubuntu.

# make_root FOLDER SUITE [PACKAGE...]. A finished root is kept for the next run.
make_root() {
    local root=$1 suite=$2 mirror
    shift 2
    [ -e "$root/.ready" ] && return
    command -v debootstrap >/dev/null || apt-get install -y -qq debootstrap debian-archive-keyring
    # shellcheck disable=SC2016
    mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    debootstrap --variant=minbase "$suite" "$root" ${mirror:+"$mirror"}
    cp /etc/hosts "$root/etc/"
    if [ $# -gt 0 ]; then
        in_root "$root" apt-get update -qq
        in_root "$root" apt-get install -y -qq --no-install-recommends "$@"
    fi
    touch "$root/.ready"
}

# in_root FOLDER COMMAND... The mounts are private to the command, and end with it.
in_root() {
    # shellcheck disable=SC2016
    unshare --mount sh -ec '
        for folder in proc sys dev; do mount --rbind "/$folder" "$0/$folder"; done
        exec chroot "$0" env -i HOME=/root LANG=C.UTF-8 DEBIAN_FRONTEND=noninteractive \
            PATH=/usr/sbin:/usr/bin:/sbin:/bin "$@"' "$@"
}
