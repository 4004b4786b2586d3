# Functional aliases (TS 24.379 9A).
format: 1
messages:

  subscribe:
    derive: presence/subscribe
    clause: TS 24.379 9A.2.1.3
    key: [mcptt-info/anyExt/request-type]
    when:
      not IN-DIALOG: {fields: {mcptt-info/anyExt/request-type: functional-alias-status-determination}}
      IN-DIALOG: {strict: {mcptt-info/anyExt/request-type: functional-alias-status-determination}}

  # With ENDING the client gives up its last alias. The official suite wants it named even then, and other
  # implementations name none: both pass.
  publish:
    derive: presence/publish
    clause: TS 24.379 9A.2.1.2
    params: {alias: $aliases.a}
    key: [pidf/p-id]
    fields:
      pidf/p-id: {absent: true}
    when:
      not ENDING:
        fields:
          pidf/tuple/status/functionalAlias/@functionalAliasID: {includes: $alias}
          pidf/p-id-fa: {pattern: ".+", means: an identifier}
      ENDING:
        fields:
          pidf/tuple/status/functionalAlias/@functionalAliasID: {equal: $alias, optional: true}

  notify:
    derive: presence/notify-client
    params: {alias: $aliases.a, status: activated}
    fields:
      pidf/tuple/status/functionalAlias/@functionalAliasID: $alias
      pidf/tuple/status/functionalAlias/@status: $status

  binding:
    derive: ue/message
    conditions: [RESOURCE_LISTS]
    clause: TS 24.379 9A.4.2.1
    params: {target: $groups.a, alias: $aliases.a}
    fields:
      mcptt-info/anyExt/request-type: fa-group-binding-req
      mcptt-info/mcptt-request-uri: {any: true}
      mcptt-info/mcptt-client-id: {any: true}
    when:
      not UNBINDING: {fields: {mcptt-info/anyExt/binding-ind: true, mcptt-info/anyExt/binding-fa-uri: $alias}}
      UNBINDING: {fields: {mcptt-info/anyExt/binding-ind: false, mcptt-info/anyExt/unbinding-fa-uri: $alias}}
