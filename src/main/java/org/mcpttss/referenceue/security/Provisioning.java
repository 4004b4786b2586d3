package org.mcpttss.referenceue.security;

import org.jspecify.annotations.Nullable;
import org.mcpttss.crypto.Key;

/** Switches security on, with the keys that the UE shares with the KMS beforehand, if it has any. */
public record Provisioning(
        @Nullable Key transportKey, @Nullable Key integrityKey) {}
