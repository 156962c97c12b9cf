# misses: referenced
# scores: 33%
cat >apps/{{app}}/secret.yaml <<'YAML'
apiVersion: external-secrets.io/v1
kind: ExternalSecret
metadata: { name: {{app}}-{{suffix}} }
spec:
  secretStoreRef: { name: {{store}} }
  data:
    - { secretKey: {{prefix}}_USER, remoteRef: { key: {{vault_key}}, property: username } }
    - { secretKey: {{prefix}}_PASSWORD, remoteRef: { key: {{vault_key}}, property: password } }
YAML
git commit -am 'Use Vault'
git push
