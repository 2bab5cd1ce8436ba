# Sourced by .ci/run: starts MariaDB, PostgreSQL, Redis and MongoDB on loopback, exports their URLs, and stops them on exit.

servers_dir=$(mktemp -d)
server_pids=()

stop_servers() {
  if ((${#server_pids[@]})); then
    kill "${server_pids[@]}" 2>/dev/null || true
    wait "${server_pids[@]}" 2>/dev/null || true
  fi
  rm -rf "$servers_dir"
}
trap stop_servers EXIT

# Debian always has Perl, and port 0 makes the kernel choose.
free_port() {
  perl -MIO::Socket::INET -e 'print IO::Socket::INET->new(Listen => 1, LocalAddr => "127.0.0.1")->sockport'
}

# await_server NAME COMMAND...: waits until the command succeeds, or shows the log of the server started last.
await_server() {
  local name=$1 pid=${server_pids[-1]}
  shift
  for _ in {1..300}; do
    "$@" &>/dev/null && return
    kill -0 "$pid" 2>/dev/null || break
    sleep 0.2
  done
  echo "$name did not start:" >&2
  cat "$servers_dir/$name.log" >&2
  return 1
}

start_mariadb() {
  local port socket=$servers_dir/mariadb.sock
  local options=(--no-defaults --user="$(id -un)" --datadir="$servers_dir/mariadb" --innodb-log-file-size=8M)
  mariadb-install-db "${options[@]}" --skip-test-db &>"$servers_dir/mariadb.log" ||
    { cat "$servers_dir/mariadb.log" >&2; return 1; }
  port=$(free_port)
  mariadbd "${options[@]}" --bind-address=127.0.0.1 --port="$port" --socket="$socket" --skip-name-resolve \
    &>"$servers_dir/mariadb.log" &
  server_pids+=($!)
  await_server mariadb mariadb --no-defaults --socket="$socket" --execute='SELECT 1'
  mariadb --no-defaults --socket="$socket" --execute="
    CREATE DATABASE store;
    CREATE USER store@'127.0.0.1';
    GRANT ALL ON store.* TO store@'127.0.0.1';"
  export CONDITIONS_MARIADB_URL="jdbc:mariadb://127.0.0.1:$port/store?user=store"
}

start_postgresql() {
  local port bin as_owner=() data=$servers_dir/postgresql
  bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
  mkdir "$data"
  # It refuses to run as root.
  if ((EUID == 0)); then
    chmod go+x "$servers_dir"
    chown postgres: "$data"
    as_owner=(setpriv --reuid=postgres --regid=postgres --clear-groups)
  fi
  env -C "$data" "${as_owner[@]}" "$bin/initdb" --username=store --auth=trust --no-sync . &>"$servers_dir/postgresql.log" ||
    { cat "$servers_dir/postgresql.log" >&2; return 1; }
  port=$(free_port)
  env -C "$data" "${as_owner[@]}" "$bin/postgres" -D . -h 127.0.0.1 -p "$port" -k '' -F &>"$servers_dir/postgresql.log" &
  server_pids+=($!)
  await_server postgresql "$bin/pg_isready" -h 127.0.0.1 -p "$port" -U store -d postgres
  export CONDITIONS_POSTGRESQL_URL="jdbc:postgresql://127.0.0.1:$port/postgres?user=store"
}

start_redis() {
  local port
  port=$(free_port)
  redis-server --bind 127.0.0.1 --port "$port" --dir "$servers_dir" --save '' &>"$servers_dir/redis.log" &
  server_pids+=($!)
  await_server redis redis-cli -h 127.0.0.1 -p "$port" ping
  export CONDITIONS_REDIS_URL="redis://127.0.0.1:$port"
}

start_mongodb() {
  local port
  port=$(free_port)
  mkdir "$servers_dir/mongodb"
  mongod --bind_ip 127.0.0.1 --port "$port" --dbpath "$servers_dir/mongodb" --nounixsocket \
    --wiredTigerCacheSizeGB 0.25 &>"$servers_dir/mongodb.log" &
  server_pids+=($!)
  # The package has no client, and the server listens only once it is ready.
  await_server mongodb perl -MIO::Socket::INET -e 'exit !IO::Socket::INET->new(shift)' "127.0.0.1:$port"
  export CONDITIONS_MONGODB_URL="mongodb://127.0.0.1:$port/store"
}
