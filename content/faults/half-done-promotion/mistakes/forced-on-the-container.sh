# misses: promoted-as-settings
# scores: 80%
line='{{second}}'
printf '            - name: %s\n              value: "%s"\n' "${line%%=*}" "${line#*=}" >> {{production_folder}}/{{patch_name}}
echo '{{third}}' >> {{other_folder}}/{{settings_file}}
git commit -am 'Force the values for {{work}}'
{{land}}
