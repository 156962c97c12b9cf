# misses: references
# scores: 67%
cd apps/{{app}}
sed -i -e 's#apps/v1#argoproj.io/v1alpha1#' -e 's/Deployment/Rollout/' -e '/^  strategy:/,$d' deployment.yaml
echo '  strategy: {canary: {steps: [setWeight: {{first}}, pause: {duration: {{minutes}}m}, setWeight: {{second}}, pause: {}]}}' >>deployment.yaml
git commit -am 'Add a canary'
git push
