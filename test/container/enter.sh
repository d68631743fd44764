#!/bin/sh
# enter.sh ROOT FOLDER UID GID COMMAND…
# In a mount namespace of its own, does what `docker run --read-only --tmpfs /tmp` does, which `buildah run` cannot.
set -eu
root=$1 folder=$2 uid=$3 gid=$4
shift 4

mount --bind -o ro "$root" "$root"
mount -t tmpfs tmpfs "$root/tmp"
mount --rbind /dev "$root/dev"
mount --rbind /proc "$root/proc"
exec unshare --root "$root" --wd "$folder" --setgid "$gid" --setuid "$uid" "$@"
