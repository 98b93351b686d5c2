#!/usr/bin/env bash
# Grades the sample class through a real Slurm of one node, and compares that with a local run.
# Slurm runs as an ordinary user, on the loopback of a network namespace of its own.
# It needs a built Trellis, slurm-wlm, munge and iproute2.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
PATH=$PATH:/usr/sbin:/sbin

if [[ ${1:-} != inside ]]; then
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
  cmake --install "$root/build" --prefix "$work/usr" --component program >/dev/null
  cp "${BASH_SOURCE[0]}" "$work/slurm.sh"
  chmod 755 "$work"
  if ((EUID == 0)); then
    chown -R nobody "$work"
    enter=(unshare --net --uts)
    become=(setpriv --reuid nobody --regid nogroup --clear-groups)
  else
    enter=(unshare --net --uts --map-current-user --keep-caps)
    become=(setpriv --inh-caps=-all --ambient-caps=-all)
  fi
  cd "$work"
  # With 127.0.0.1 as the only address, the C library resolves no name for Slurm.
  # shellcheck disable=SC2016 # $@ is for the inner shell
  "${enter[@]}" sh -ec 'hostname localhost; ip link set lo up; ip address add 127.0.0.2/8 dev lo
    exec "$@"' _ "${become[@]}" bash slurm.sh inside
  exit
fi

export HOME=$PWD SLURM_CONF=$PWD/slurm.conf
mkdir state spool
mungekey --create --keyfile munge.key
printf 'CgroupPlugin=cgroup/v1\nCgroupAutomount=no\n' >cgroup.conf
cat >slurm.conf <<END
ClusterName=trellis
SlurmctldHost=localhost(127.0.0.1)
SlurmUser=$(id -un)
SlurmdUser=$(id -un)
AuthInfo=socket=$PWD/munge.socket
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
StateSaveLocation=$PWD/state
SlurmdSpoolDir=$PWD/spool
SlurmctldPidFile=$PWD/slurmctld.pid
SlurmdPidFile=$PWD/slurmd.pid
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=localhost Default=YES State=UP
END
daemons=()
trap 'kill "${daemons[@]}"; wait' EXIT
start() {
  "$@" >"$1.log" 2>&1 &
  daemons+=($!)
}
start munged --foreground --force --key-file "$PWD/munge.key" --socket "$PWD/munge.socket" \
  --pid-file "$PWD/munge.pid" --seed-file "$PWD/munge.seed"
for _ in {1..50}; do [[ -S munge.socket ]] || sleep 0.1; done
start slurmctld -D
start slurmd -D -N localhost
is_up() { [[ $(timeout 1 sinfo -ho %t 2>/dev/null) == idle ]]; }
for _ in {1..15}; do is_up || sleep 1; done
is_up || { tail ./*.log; exit 1; }

class=usr/share/trellis/fixtures/sample-class
usr/bin/trellis export slurm "$class" --shards 4 --out jobs
timeout 900 jobs/submit.sh --wait || { tail ./*.log jobs/*.log; exit 1; }
usr/bin/trellis grade "$class" --out local >/dev/null
diff -r -x .trellis -x '*.results' local jobs/report
echo "The $(find local -type f -not -path '*/.trellis/*' | wc -l) files of Slurm's report are those of the local run."
