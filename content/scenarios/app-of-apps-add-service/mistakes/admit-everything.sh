# misses: admitted
# scores: 50%
sed -e 's/tickets/{{service}}/' -e 's/box-office/{{namespace}}/' {{children}}/tickets.yaml >{{children}}/{{service}}.yaml
printf '%s\n' '    - server: https://kubernetes.default.svc' "      namespace: '*'" >>{{children}}/project.yaml
git add --all
git commit -m 'Deploy {{service}}'
git push
