# misses: child
# scores: 50%
# The root never looks there.
sed -e 's/tickets/{{service}}/' -e 's/box-office/{{namespace}}/' {{children}}/tickets.yaml >services/{{service}}/application.yaml
printf '%s\n' '    - server: https://kubernetes.default.svc' '      namespace: {{namespace}}' >>{{children}}/project.yaml
git add --all
git commit -m 'Deploy {{service}}'
git push
