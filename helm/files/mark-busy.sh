# Keeps this pod's deletion cost equal to its worker's busy slots. A deployment that shrinks removes
# the pods of lowest cost first.
trap exit TERM
marked=0
while :; do
  busy=$(curl --silent --max-time 5 "$HEALTH_URL" | sed -n 's/.*"busy_slots": *\([0-9][0-9]*\).*/\1/p')
  if [ -n "$busy" ] && [ "$busy" != "$marked" ]; then
    curl --silent --show-error --fail --max-time 10 --output /dev/null --request PATCH \
      --cacert "$ACCOUNT/ca.crt" --header "Authorization: Bearer $(cat "$ACCOUNT/token")" \
      --header 'Content-Type: application/merge-patch+json' \
      --data "{\"metadata\":{\"annotations\":{\"controller.kubernetes.io/pod-deletion-cost\":\"$busy\"}}}" \
      "$POD_URL" && marked=$busy
  fi
  sleep 5 &
  wait $!
done
