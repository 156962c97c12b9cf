# misses: no-dead-patch
# scores: 80%
printf '%s\n' '{{first}}' '{{second}}' >> {{production_folder}}/{{settings_file}}
echo '{{third}}' >> {{other_folder}}/{{settings_file}}
git commit -am 'Set the values of {{work}} in {{production}}'
{{land}}
