# misses: rest-unchanged
git rm {{production_folder}}/{{patch_name}}
sed -i '/path: {{patch_name}}/d' {{production_folder}}/kustomization.yaml
sed -i '/^{{third_key}}=/d' {{other_folder}}/{{settings_file}}
git commit -am 'Remove the old hot fix'
{{land}}
