#!/usr/bin/env bash
# Usage: one_node_slurm.sh FOLDER COMMAND...
# Runs a command beside a real one-node Slurm, whose files go in FOLDER. Needs root. The cluster
# has a network of its own with loopback alone, and its daemons end with the command.
set -euo pipefail
if [ $$ != 1 ]; then
    exec unshare --net --uts --mount --pid --fork --kill-child --mount-proc bash "$0" "$@"
fi
folder=$1
shift

# getaddrinfo answers only if there is an address besides 127.0.0.1.
ip link set lo up
ip address add 127.0.0.2/8 dev lo
hostname localhost

mkdir -p "$folder"/{etc,state}
# srun inside a job reads only this place, and the path of a socket must be short.
mount --bind "$folder/etc" /etc/slurm
mount -t tmpfs tmpfs /run
cat >/etc/slurm/slurm.conf <<CONF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=/run/munge.socket
SlurmUser=root
StateSaveLocation=$folder/state
SlurmdSpoolDir=/run/slurmd
SlurmctldLogFile=$folder/slurmctld.log
SlurmdLogFile=$folder/slurmd.log
JobCompType=jobcomp/filetxt
JobCompLoc=$folder/jobs.txt
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0
MinJobAge=3600
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2 RealMemory=8000
PartitionName=general Nodes=localhost Default=YES
PartitionName=actuaries Nodes=localhost
CONF

(umask 077 && head -c 128 /dev/urandom >/run/munge.key)
munged --force --socket /run/munge.socket --key-file /run/munge.key --pid-file /run/munged.pid \
    --seed-file /run/munge.seed --log-file "$folder/munged.log" 2>/dev/null
slurmctld
slurmd
for _ in $(seq 100); do
    [ "$(sinfo --noheader --partition general --format %t)" = idle ] && break
    sleep 0.2
done
"$@"
