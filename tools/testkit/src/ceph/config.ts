import { join } from 'node:path';

/** The smallest Ceph that works: one monitor and one OSD in memory, on loopback, with every file in `folder`. */
export function cephConfig(
  folder: string,
  fsid: string,
  ports: { monitor: number; gateway: number },
  more: Record<string, string>,
): string {
  const files = ['mon_data', 'osd_data', 'rgw_data', 'crash_dir', 'keyring', 'log_file', 'mon_cluster_log_file'];
  const settings = {
    fsid,
    run_dir: folder,
    ...Object.fromEntries(files.map((name) => [name, join(folder, name)])),
    admin_socket: '',

    mon_host: `v2:127.0.0.1:${ports.monitor}`,
    public_addr: '127.0.0.1',
    cluster_addr: '127.0.0.1',
    ms_bind_msgr1: false,
    ms_mon_client_mode: 'crc',
    auth_cluster_required: 'none',
    auth_service_required: 'none',
    auth_client_required: 'none',

    osd_objectstore: 'memstore',
    memstore_device_bytes: 4 * 2 ** 30,
    osd_pool_default_size: 1,
    osd_pool_default_min_size: 1,
    osd_pool_default_pg_num: 1,
    osd_pool_default_pgp_num: 1,
    osd_crush_chooseleaf_type: 0,
    // The gateway makes several pools as it starts, and each waits for the monitor's next proposal.
    paxos_propose_interval: 0.05,
    // The monitor would quit on a disk with less than 5% free, however much that is.
    mon_data_avail_crit: 0,

    rgw_frontends: `beast endpoint=127.0.0.1:${ports.gateway}`,
    rgw_dns_name: 'localhost',
    rgw_thread_pool_size: 16,
    // With a cache, a gateway that follows a killed one waits for that one to acknowledge each change.
    rgw_cache_enabled: false,
    ...more,
  };
  return ['[global]', ...Object.entries(settings).map(([name, value]) => `${name} = ${value}`), ''].join('\n');
}
