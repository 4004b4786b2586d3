/**
 * The reference UE's services that are not calls: affiliation, functional aliases, emergency alerts, group selection
 * and location. Start at {@link org.mcpttss.referenceue.service.UserServices}.
 */
package org.mcpttss.referenceue.service;
