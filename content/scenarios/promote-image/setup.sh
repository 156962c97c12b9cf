vary app bookings seat-maps waitlist gift-cards
vary_number minor 14 11 48
vary_number patch 1 1 6
vary_number prod_replicas 6 4 9
prod_tag=2.$((minor - 1)).4
staging_tag=2.$minor.$patch
dev_tag=2.$((minor + 1)).0
image=registry.example.com/box-office/$app

# overlay ENVIRONMENT TAG REPLICAS LOG_LEVEL PAYMENTS_HOST
overlay() {
  write "envs/$1/kustomization.yaml" <<YAML
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: $app-$1
resources:
  - ../../base
images:
  - name: $image
    newTag: $2
replicas:
  - name: $app
    count: $3
configMapGenerator:
  - name: $app-settings
    literals:
      - LOG_LEVEL=$4
      - PAYMENTS_URL=https://$5.example.com
YAML
}

repo box-office-deploy
as 'Farah Siddiqui'
write README.md '# box-office-deploy' '' \
  'Each cluster follows its own folder under `envs/`, as it stands on `main`.' \
  'A version goes to dev first, then to staging, then to production.'
write base/kustomization.yaml 'apiVersion: kustomize.config.k8s.io/v1beta1' 'kind: Kustomization' \
  'resources:' '  - deployment.yaml'
write base/deployment.yaml <<YAML
apiVersion: apps/v1
kind: Deployment
metadata:
  name: $app
spec:
  selector:
    matchLabels:
      app: $app
  template:
    metadata:
      labels:
        app: $app
    spec:
      containers:
        - name: $app
          image: $image
          envFrom:
            - configMapRef:
                name: $app-settings
YAML
commit "Describe the $app deployment"
overlay dev "$prod_tag" 1 debug payments-mock
overlay staging "$prod_tag" 2 info payments-sandbox
overlay prod "$prod_tag" 3 warn payments
commit 'Add dev, staging and production'

as 'Owen Pritchard'
replace envs/dev/kustomization.yaml "$prod_tag" "$staging_tag"
commit "Deploy $staging_tag to dev"
as 'Farah Siddiqui'
replace envs/prod/kustomization.yaml 'count: 3' "count: $prod_replicas"
commit 'Scale production up for the festival sale'
as 'Owen Pritchard'
replace envs/staging/kustomization.yaml "$prod_tag" "$staging_tag"
commit "Promote $staging_tag to staging"
replace envs/dev/kustomization.yaml "$staging_tag" "$dev_tag"
commit "Deploy $dev_tag to dev"
remote origin
git -C ~/remotes/origin.git config transfer.hideRefs refs/overwritten
write ~/remotes/origin.git/hooks/post-receive <<'HOOK'
#!/bin/sh
# Keeps the deployments that a forced push drops from main.
while read -r old new ref; do
  if [ "$ref" = refs/heads/main ] && git cat-file -e "$old" 2>/dev/null && ! git merge-base --is-ancestor "$old" "$new"; then
    git update-ref refs/overwritten/main "$old"
  fi
done
HOOK
chmod +x ~/remotes/origin.git/hooks/post-receive
git push -q -u origin main
mark before

(
  scratch
  replace envs/prod/kustomization.yaml "$prod_tag" "$staging_tag"
  commit "Promote $staging_tag to production"
  mark promoted
)
