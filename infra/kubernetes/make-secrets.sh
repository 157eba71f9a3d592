#!/bin/sh
# Makes a private CA, the servers' certificates and random passwords in a new folder, and
# writes the Secrets that the manifests need to secrets.yaml there.
set -eu
: "${WMS_TOKEN:?Set it to the token of your warehouse, which settings.yaml uses}"
folder=${1:?Name a new folder, as in: make-secrets.sh secrets}
if [ -e "$folder" ]; then
  echo "$folder exists. New passwords would lock a running shop out, so name a new folder." >&2
  exit 1
fi
umask 077
mkdir -p "$folder"
cd "$folder"

random() { openssl rand -hex 24; }

# secret <name> <key>=<value>...
secret() {
  printf -- '---\napiVersion: v1\nkind: Secret\n'
  printf 'metadata: { name: %s, namespace: holdfast }\ndata:\n' "$1"
  shift
  for entry; do
    printf "  %s: '%s'\n" "${entry%%=*}" "$(printf %s "${entry#*=}" | openssl base64 -A)"
  done
}

# certificate <name> <extensions> <options of openssl x509>...
certificate() {
  name=$1
  printf '%b\n' "$2" >request.ext
  shift 2
  {
    openssl req -newkey rsa:2048 -nodes -subj "/CN=$name" -keyout "$name.key" -out request.csr &&
      openssl x509 -req -sha256 -in request.csr -extfile request.ext -out "$name.crt" "$@"
  } 2>request.log || { cat request.log >&2 && exit 1; }
  rm request.*
}

# The name localhost is for `kubectl port-forward`.
tls_secret() {
  names="DNS:$1,DNS:$1.holdfast,DNS:$1.holdfast.svc.cluster.local,DNS:localhost"
  certificate "$1" "subjectAltName=$names\nextendedKeyUsage=serverAuth" \
    -days 825 -CA ca.crt -CAkey ca.key -CAcreateserial
  secret "$1-tls" "ca.crt=$(cat ca.crt)" "tls.crt=$(cat "$1.crt")" "tls.key=$(cat "$1.key")"
}

certificate ca 'basicConstraints=critical,CA:TRUE\nkeyUsage=critical,keyCertSign' \
  -days 3650 -signkey ca.key
{
  secret holdfast-ca "ca.crt=$(cat ca.crt)"

  password=$(random)
  secret rabbitmq "RABBITMQ_DEFAULT_PASS=$password" "RABBITMQ_ERLANG_COOKIE=$(random)"
  tls_secret rabbitmq
  secret holdfast "AMQP_URL=amqps://holdfast:$password@rabbitmq:5671" \
    "HOLDFAST_OPERATOR_KEY=$(random)" "WEBHOOK_ROOT_SECRET=$(random)" "WMS_TOKEN=$WMS_TOKEN" \
    "STRIPE_SECRET_KEY=${STRIPE_SECRET_KEY:-}" "STRIPE_WEBHOOK_SECRET=${STRIPE_WEBHOOK_SECRET:-}" \
    "S3_ACCESS_KEY_ID=${S3_ACCESS_KEY_ID:-}" "S3_SECRET_ACCESS_KEY=${S3_SECRET_ACCESS_KEY:-}"

  for service in commerce inventory warehouse-sync order-submission webhooks payments \
    marketplace search; do
    password=$(random)
    variable=$(echo "$service" | tr a-z- A-Z_)_DATABASE_URL
    url="postgres://holdfast:$password@$service-postgres:5432/holdfast"
    secret "$service-postgres" "POSTGRES_PASSWORD=$password"
    tls_secret "$service-postgres"
    secret "$service-database" "$variable=$url?sslmode=verify-full&sslrootcert=/etc/holdfast-ca/ca.crt"
  done
} >secrets.yaml
echo "Wrote $folder/secrets.yaml. Keep the folder as you would keep passwords."
