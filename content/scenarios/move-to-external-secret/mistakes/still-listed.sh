# misses: rest-kept
# scores: 0%
# The kustomization names a file that has gone, so nothing in the folder is deployed.
cd apps/{{app}}
git mv secret.yaml external-secret.yaml
cat >external-secret.yaml <<'YAML'
apiVersion: external-secrets.io/v1
kind: ExternalSecret
metadata: { name: {{app}}-{{suffix}} }
spec:
  secretStoreRef: { kind: ClusterSecretStore, name: {{store}} }
  data:
    - { secretKey: {{prefix}}_USER, remoteRef: { key: {{vault_key}}, property: username } }
    - { secretKey: {{prefix}}_PASSWORD, remoteRef: { key: {{vault_key}}, property: password } }
YAML
git commit -am 'Use Vault'
git push
